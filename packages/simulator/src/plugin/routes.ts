import { orderRoutes } from '../checkout/plugin.ts';
import { ApiError } from '../http/errors.ts';
import type { Handler, Routes } from '../http/router.ts';
import { wishlistRoutes } from '../wishlist/plugin.ts';
import { fieldRoutes } from './address-forms.ts';
import { configRoutes } from './config.ts';
import { signUpRoutes } from './sign-ups.ts';

const onlyWithPlugin =
  (handler: Handler): Handler =>
  (visit, params, call) => {
    if (!visit.hasPlugin)
      throw new ApiError(404, 'rest_no_route', 'Nothing answers this method at this address.');
    return handler(visit, params, call);
  };

const guarded = (routes: Routes): Routes =>
  Object.fromEntries(Object.entries(routes).map(([route, handler]) => [route, onlyWithPlugin(handler)]));

/** The routes of Tillkit's plugin, under `tillkit/v1`. */
export const pluginRoutes = guarded({ ...configRoutes, ...orderRoutes, ...signUpRoutes, ...wishlistRoutes });

/** Those that it adds to the Store API. */
export const pluginStoreRoutes = guarded(fieldRoutes);
