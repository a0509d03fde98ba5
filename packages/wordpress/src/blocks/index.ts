import { inspector } from './inspector.ts';
import { Preview, tokens } from './preview.ts';
import { ProductPicker } from './product-picker.ts';
import { h, site, wp, type Block, type EditProps, type Rendered, type Value } from './wordpress.ts';

const { InnerBlocks, useBlockProps } = wp.blockEditor;

const iconOf = ({ tag }: Block): string => (tag.includes('cart') ? 'cart' : 'products');

/** The product that the page will supply. A template has none yet, and shows a sample. */
function useCurrentProduct({ context }: EditProps): Value {
  const edited = wp.data.useSelect((select) => select('core/editor')?.getCurrentPostType(), []);
  const looped = context.postType === 'product' ? context.postId : undefined;
  return context['tillkit/product'] || looped || (edited?.startsWith('wp_') ? site.sample : undefined);
}

function chooser(block: Block, { setAttributes }: EditProps): Rendered {
  const picker = h(ProductPicker, { value: '', onChange: (product?: string) => setAttributes({ product }) });
  return h(
    wp.components.Placeholder,
    { icon: iconOf(block), label: block.title },
    h('div', { style: { width: '100%' } }, picker),
  );
}

function register(block: Block): void {
  const encloses = block.tag === 'till-product';
  const takesProduct = block.controls.some(({ kind }) => kind === 'product');

  function Edit(props: EditProps): Rendered {
    const { attributes, clientId, isSelected } = props;
    const current = useCurrentProduct(props);
    const product = attributes.product || current;
    const related = attributes.related === 'true' ? current : attributes.related;
    const pieces = wp.data.useSelect(
      (select) => select('core/block-editor')?.getBlockCount(clientId),
      [clientId],
    );
    const preview = h(Preview, { block, settings: { ...attributes, product, related } });
    return h(
      wp.element.Fragment,
      null,
      ...inspector(block, props),
      h(
        'div',
        useBlockProps({ style: tokens(attributes) }),
        !pieces && (takesProduct && !product ? chooser(block, props) : preview),
        encloses && h(InnerBlocks, { renderAppender: isSelected && InnerBlocks.ButtonBlockAppender }),
      ),
    );
  }

  // The title, attributes and the rest come from the server's registration.
  wp.blocks.registerBlockType(block.name, {
    apiVersion: 3,
    title: block.title,
    icon: iconOf(block),
    example: { attributes: takesProduct ? { product: site.sample } : {}, viewportWidth: 480 },
    edit: Edit,
    save: () => (encloses ? h(InnerBlocks.Content) : null),
  });
}

site.blocks.forEach(register);
