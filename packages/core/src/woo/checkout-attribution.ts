interface Trackers {
  wp_has_consent?: (category: string) => boolean;
  /** WooCommerce's own tracker, which has followed the visit from its first page. */
  wc_order_attribution?: {
    params?: { allowTracking?: boolean | string };
    getAttributionData?: () => Record<string, string | number | null | undefined>;
  };
}

const UTM = 'campaign source medium content id term source_platform creative_format marketing_tactic';
const OTHERS = 'source_type referrer session_entry session_start_time session_pages session_count user_agent';
const FIELDS = [...UTM.split(' ').map((name) => `utm_${name}`), ...OTHERS.split(' ')];
const SEARCH_ENGINE = /(?:^|\.)(google|bing|duckduckgo|yahoo|ecosia|baidu|yandex)(?:\.\w{2,3}){1,2}$/;

/** What this page and the one before it tell of where the shopper came from. */
function readVisit(): Record<string, string> {
  const here = new URL(location.href);
  const before = document.referrer ? new URL(document.referrer) : undefined;
  const outside = before?.origin === here.origin ? undefined : before;
  const tagged = [here, !outside && before].find((url) => url && url.searchParams.has('utm_source'));
  const entry = tagged || here;
  const visit = {
    // Queries can hold keys and tokens.
    session_entry: entry.origin + entry.pathname,
    referrer: outside ? outside.origin + outside.pathname : '',
    user_agent: navigator.userAgent,
  };
  if (tagged) {
    const tags = [...tagged.searchParams].filter(([name]) => name.startsWith('utm_'));
    return { ...Object.fromEntries(tags), ...visit, source_type: 'utm' };
  }
  // After a page of the same site, the way in is not known.
  if (!outside) return before ? visit : { ...visit, source_type: 'typein', utm_source: '(direct)' };
  const engine = SEARCH_ENGINE.exec(outside.hostname)?.[1];
  const medium = engine ? 'organic' : 'referral';
  return { ...visit, source_type: medium, utm_medium: medium, utm_source: engine ?? outside.hostname };
}

/** Order attribution as data for the order's extensions, or none where consent is withheld. */
export function attribution(): Record<string, unknown> {
  const { wp_has_consent: consents, wc_order_attribution: tracker } = window as Trackers;
  const refused =
    (navigator as { globalPrivacyControl?: boolean }).globalPrivacyControl ||
    consents?.('marketing') === false ||
    (tracker?.params && !tracker.params.allowTracking);
  if (refused) return {};
  const tracked = tracker?.getAttributionData?.();
  const known = tracked?.source_type ? tracked : readVisit();
  // The shop reads every field, and leaves out those with this word.
  const fields = FIELDS.map((name) => [name, String(known[name] || '(none)')]);
  return { 'woocommerce/order-attribution': Object.fromEntries(fields) as unknown };
}
