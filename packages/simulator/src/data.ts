import shopJson from './shop.json' with { type: 'json' };

export interface SaleData {
  id: number;
  regular_price: string;
  sale_price?: string;
  stock?: number;
  backorders?: 'no' | 'notify' | 'yes';
}

export interface VariationData extends SaleData {
  /** `null` stands for any value. */
  attributes: Record<string, string | null>;
  image?: string;
}

export interface AttributeData {
  taxonomy?: string;
  name?: string;
  options: string[];
  variation?: boolean;
}

export interface ProductData extends SaleData {
  slug: string;
  name: string;
  type: 'simple' | 'variable' | 'grouped' | 'external';
  sku: string;
  categories?: string[];
  images?: string[];
  short_description?: string;
  cross_sells?: number[];
  reviews?: number[];
  featured?: boolean;
  sold_individually?: boolean;
  virtual?: boolean;
  visibility?: 'visible' | 'catalog' | 'search' | 'hidden';
  url?: string;
  button_text?: string;
  children?: number[];
  quantity?: { min: number; max: number; step: number };
  attributes?: AttributeData[];
  defaults?: Record<string, string>;
  variations?: VariationData[];
}

export interface CouponData {
  code: string;
  type: 'percent' | 'fixed_cart';
  amount: number;
  minimum?: number;
  expires?: string;
}

export interface TaxData {
  country: string;
  state: string;
  rate: string;
  name: string;
}

/** The part of JSON Schema that the checkout fields' conditions use. */
export interface Condition {
  const?: unknown;
  required?: string[];
  properties?: Record<string, Condition>;
}

export interface FieldData {
  id: string;
  label: string;
  location: 'address' | 'contact' | 'order';
  type: 'text' | 'checkbox' | 'select';
  required?: Condition;
  hidden?: Condition;
  options?: { value: string; label: string }[];
}

interface ShopData {
  attributes: { slug: string; label: string }[];
  products: ProductData[];
  coupons: CouponData[];
  taxes: TaxData[];
  shipping: {
    country: string;
    methods: { method: string; title: string; cost?: string; min_amount?: string }[];
  }[];
  payment_methods: string[];
  additional_fields: FieldData[];
}

/** The test shop. Shared by every simulator, so never changed. */
export const shopData = shopJson as unknown as ShopData;
