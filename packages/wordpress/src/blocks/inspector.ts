import { ProductPicker } from './product-picker.ts';
import {
  h,
  SIZED,
  wp,
  type Block,
  type Control,
  type EditProps,
  type Rendered,
  type Value,
} from './wordpress.ts';

const { PanelBody, RangeControl, SelectControl, TextControl, ToggleControl } = wp.components;
const { InspectorAdvancedControls, InspectorControls, PanelColorSettings } = wp.blockEditor;

function field(control: Control, value: Value, set: (value: Value) => void): Rendered {
  const { kind, label, help } = control;
  // A default is not stored, so that it stays the element's.
  const onChange = (next: Value): void => set(next === '' || next === control.default ? undefined : next);
  if (kind === 'product') return h(ProductPicker, { value: String(value ?? ''), onChange });
  if (kind === 'boolean') {
    const checked = value ?? control.default;
    return h(ToggleControl, { __nextHasNoMarginBottom: true, label, help, checked, onChange });
  }
  if (kind === 'enum') {
    const options = Object.entries(control.choices).map(([word, text]) => ({ value: word, label: text }));
    return h(SelectControl, { ...SIZED, label, help, options, value: value ?? control.default, onChange });
  }
  return h(TextControl, {
    ...SIZED,
    ...(kind === 'number' && { type: 'number', step: 'any' }),
    label,
    help,
    placeholder: control.default,
    value: value ?? '',
    onChange: (text: string) => set(text || undefined),
  });
}

/** The sidebar: a control for each attribute, the accent and radius under Styles, and the id under Advanced. */
export function inspector({ controls }: Block, { attributes, setAttributes }: EditProps): Rendered[] {
  const setter = (name: string) => (value: Value) =>
    setAttributes({ [name]: value === '' ? undefined : value });
  const fields = controls.map((control) => field(control, attributes[control.name], setter(control.name)));
  const accent = {
    label: wp.i18n.__('Accent', 'tillkit'),
    value: attributes.accent,
    onChange: setter('accent'),
    clearable: true,
  };
  const radius = h(RangeControl, {
    ...SIZED,
    label: wp.i18n.__('Corner radius', 'tillkit'),
    value: attributes.radius,
    onChange: setter('radius'),
    min: 0,
    max: 40,
    allowReset: true,
  });
  const id = h(TextControl, {
    ...SIZED,
    label: wp.i18n.__('Element id', 'tillkit'),
    value: attributes.id ?? '',
    onChange: setter('id'),
  });
  return [
    fields.length > 0 &&
      h(InspectorControls, null, h(PanelBody, { title: wp.i18n.__('Settings', 'tillkit') }, ...fields)),
    h(
      InspectorControls,
      { group: 'styles' },
      h(PanelColorSettings, { title: wp.i18n.__('Colour', 'tillkit'), colorSettings: [accent] }),
      h(PanelBody, null, radius),
    ),
    h(InspectorAdvancedControls, null, id),
  ];
}
