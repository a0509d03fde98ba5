export { TillMeta } from '../meta/meta.ts';
export { TillOption } from '../option/option.ts';
