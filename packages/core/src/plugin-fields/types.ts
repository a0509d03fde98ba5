import type { FieldDefinition, FieldValues } from '../fields/types.ts';

/** `extra` marks a field that the Store API does not know. It keeps its classic name, such as `billing_floor`. */
export type PluginField = FieldDefinition & { extra?: true };

export type Section = 'billing' | 'shipping' | 'order';
export type PluginFields = Record<Section, PluginField[]>;

/** The values of the extra fields. */
export type PluginValues = Partial<Record<Section, FieldValues>>;

export interface Countries {
  billing?: string;
  shipping?: string;
}
