interface Country {
  /** State names by code. A country without them takes any text. */
  states?: Record<string, string>;
  postcode?: RegExp;
  /** Address fields that this country does without. */
  optional?: string[];
  /** Those of them that its form leaves out. */
  hidden?: string[];
  labels?: Record<string, string>;
  /** The address layout, with `|` for a line break. */
  format?: string;
}

const states = (list: string): Record<string, string> =>
  Object.fromEntries(list.split(/,\s*/).map((entry) => [entry.split(' ')[0], entry.replace(/^\S+ /, '')]));

/** Address rules for the countries that the test shop ships to, and a few that it does not. */
export const countries: Record<string, Country> = {
  US: {
    labels: { state: 'State', postcode: 'ZIP code' },
    format: '{name}|{company}|{address_1}|{address_2}|{city}, {state_code} {postcode}|{country}',
    postcode: /^\d{5}(-\d{4})?$/,
    states:
      states(`AL Alabama, AK Alaska, AZ Arizona, AR Arkansas, CA California, CO Colorado, CT Connecticut,
      DE Delaware, DC District of Columbia, FL Florida, GA Georgia, HI Hawaii, ID Idaho, IL Illinois, IN Indiana,
      IA Iowa, KS Kansas, KY Kentucky, LA Louisiana, ME Maine, MD Maryland, MA Massachusetts, MI Michigan,
      MN Minnesota, MS Mississippi, MO Missouri, MT Montana, NE Nebraska, NV Nevada, NH New Hampshire,
      NJ New Jersey, NM New Mexico, NY New York, NC North Carolina, ND North Dakota, OH Ohio, OK Oklahoma,
      OR Oregon, PA Pennsylvania, RI Rhode Island, SC South Carolina, SD South Dakota, TN Tennessee, TX Texas,
      UT Utah, VT Vermont, VA Virginia, WA Washington, WV West Virginia, WI Wisconsin, WY Wyoming,
      AA Armed Forces (AA), AE Armed Forces (AE), AP Armed Forces (AP)`),
  },
  DE: {
    format: '{company}|{name}|{address_1}|{address_2}|{postcode} {city}|{country}',
    postcode: /^(0[1-9]|[1-9]\d)\d{3}$/,
    optional: ['state'],
    states: states(`DE-BW Baden-Württemberg, DE-BY Bavaria, DE-BE Berlin, DE-BB Brandenburg, DE-HB Bremen,
      DE-HH Hamburg, DE-HE Hesse, DE-MV Mecklenburg-Vorpommern, DE-NI Lower Saxony, DE-NW North Rhine-Westphalia,
      DE-RP Rhineland-Palatinate, DE-SL Saarland, DE-SN Saxony, DE-ST Saxony-Anhalt, DE-SH Schleswig-Holstein,
      DE-TH Thuringia`),
  },
  AE: { optional: ['state', 'postcode'], hidden: ['postcode'] },
  ID: {
    labels: { state: 'Province' },
    states: states(`AC Aceh, SU North Sumatra, SB West Sumatra, RI Riau, KR Riau Islands, JA Jambi,
      SS South Sumatra, BB Bangka Belitung, BE Bengkulu, LA Lampung, JK DKI Jakarta, JB West Java, BT Banten,
      JT Central Java, JI East Java, YO Yogyakarta, BA Bali, NB West Nusa Tenggara, NT East Nusa Tenggara,
      KB West Kalimantan, KT Central Kalimantan, KI East Kalimantan, KS South Kalimantan, KU North Kalimantan,
      SA North Sulawesi, ST Central Sulawesi, SG Southeast Sulawesi, SR West Sulawesi, SN South Sulawesi,
      GO Gorontalo, MA Maluku, MU North Maluku, PA Papua, PB West Papua`),
  },
  FR: {
    postcode: /^\d{5}$/,
    optional: ['state'],
    hidden: ['state'],
    format: '{company}|{name}|{address_1}|{address_2}|{postcode} {city_upper}|{country}',
  },
  GB: { optional: ['state'], labels: { state: 'County' } },
};

const regionNames = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });

export const isCountry = (code: string): boolean =>
  /^[A-Z]{2}$/.test(code) && code !== 'ZZ' && regionNames.of(code) !== undefined;

export const countryName = (code: string): string => regionNames.of(code) ?? code;
