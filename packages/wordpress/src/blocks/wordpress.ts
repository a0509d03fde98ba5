/** What the editor's page provides: WordPress's globals, as far as they are used, and the plugin's data. */

export type Value = string | number | boolean | undefined;
export type Settings = Record<string, Value>;
export type Rendered = object | string | false | null;
type Props = Record<string, unknown>;
type Component = (props: never) => Rendered;

export interface Control {
  name: string;
  kind: 'boolean' | 'enum' | 'number' | 'product' | 'url' | 'text';
  default: string | boolean;
  label: string;
  help: string;
  choices: Record<string, string>;
}

export interface Block {
  name: string;
  tag: string;
  title: string;
  controls: Control[];
}

export interface EditProps {
  attributes: Settings;
  setAttributes: (changes: Settings) => void;
  context: { postId?: number | string; postType?: string; 'tillkit/product'?: Value };
  clientId: string;
  isSelected: boolean;
}

interface Selectors {
  getBlockCount(clientId: string): number;
  getCurrentPostType(): string | undefined;
}

interface WordPress {
  apiFetch<Reply>(options: { path: string; signal: AbortSignal }): Promise<Reply>;
  blocks: { registerBlockType(name: string, settings: Props): void };
  blockEditor: Record<'InspectorControls' | 'InspectorAdvancedControls' | 'PanelColorSettings', Component> & {
    InnerBlocks: Component & Record<'Content' | 'ButtonBlockAppender', Component>;
    useBlockProps(props?: Props): Props;
  };
  components: Record<
    `${'Combobox' | 'Range' | 'Select' | 'Text' | 'Toggle'}Control` | 'PanelBody' | 'Placeholder',
    Component
  >;
  data: {
    useSelect<Result>(
      read: (select: (store: string) => Selectors | undefined) => Result,
      on: unknown[],
    ): Result;
  };
  element: {
    Fragment: Component;
    createElement(type: string | Component, props?: Props | null, ...children: Rendered[]): Rendered;
    useEffect(effect: () => (() => void) | undefined, on: unknown[]): void;
    useRef<Target>(initial: null): { current: Target | null };
    useState<State>(initial: State): [State, (next: State) => void];
  };
  htmlEntities: { decodeEntities(html: string): string };
  i18n: { __(text: string, domain: 'tillkit'): string };
}

interface Globals {
  wp: WordPress;
  tillkitBlocks: { blocks: Block[]; script: string; shop: string; sample: string };
}

export const { wp, tillkitBlocks: site } = window as unknown as Globals;
export const h = wp.element.createElement;

/** Opts a control in to WordPress's current sizes, without which it warns. */
export const SIZED = { __next40pxDefaultSize: true, __nextHasNoMarginBottom: true };
