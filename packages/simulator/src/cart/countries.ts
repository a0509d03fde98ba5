interface Country {
  /** State names by code. A country without them takes any text. */
  states?: Record<string, string>;
  postcode?: RegExp;
  /** Address fields that this country does without. */
  optional?: string[];
}

const states = (list: string): Record<string, string> =>
  Object.fromEntries(list.split(/,\s*/).map((entry) => [entry.split(' ')[0], entry.replace(/^\S+ /, '')]));

/** Address rules for the countries that the test shop ships to, and a few that it does not. */
export const countries: Record<string, Country> = {
  US: {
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
    postcode: /^(0[1-9]|[1-9]\d)\d{3}$/,
    optional: ['state'],
    states: states(`DE-BW Baden-Württemberg, DE-BY Bavaria, DE-BE Berlin, DE-BB Brandenburg, DE-HB Bremen,
      DE-HH Hamburg, DE-HE Hesse, DE-MV Mecklenburg-Vorpommern, DE-NI Lower Saxony, DE-NW North Rhine-Westphalia,
      DE-RP Rhineland-Palatinate, DE-SL Saarland, DE-SN Saxony, DE-ST Saxony-Anhalt, DE-SH Schleswig-Holstein,
      DE-TH Thuringia`),
  },
  AE: { optional: ['state', 'postcode'] },
  FR: { postcode: /^\d{5}$/, optional: ['state'] },
  GB: { optional: ['state'] },
};

const regionNames = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });

export const isCountry = (code: string): boolean =>
  /^[A-Z]{2}$/.test(code) && code !== 'ZZ' && regionNames.of(code) !== undefined;
