import { darken, lighten } from './colour.ts';
import { flatShadow, line } from './studio.ts';

/** Stands in for a product that has no drawing of its own. */
export function parcel(colour: string): string {
  return `${flatShadow('M190 540 400 440 610 540 400 640Z')}
    <path d="M400 190 610 280 400 380 190 280Z" fill="${lighten(colour, 0.3)}"/>
    <path d="M190 280 400 380V640L190 540Z" fill="${colour}"/>
    <path d="M610 280 400 380V640L610 540Z" fill="${darken(colour, 0.25)}"/>
    ${line('M295 588V330L505 236M505 588V330L295 236', '#efe4cd', 7)}`;
}
