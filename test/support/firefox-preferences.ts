/** Keeps Firefox off the network and out of background work, beyond what Playwright's own profile turns off. */
export const firefoxPreferences = {
  // Tests reach only 127.0.0.1, which needs no lookup.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.topsites.contile.enabled': false,
  'dom.push.connection.enabled': false,
  'extensions.blocklist.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'messaging-system.rsexperimentloader.enabled': false,
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
  'toolkit.telemetry.server': '',
  // Firefox takes this address to mean that it has no remote settings to fetch.
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  // Playwright waits for ever for a page that comes from the back-forward cache, and turns it off in Chromium too.
  'browser.sessionhistory.max_total_viewers': 0,
};

/** Without this, a release build ignores `services.settings.server`. */
export const firefoxEnvironment = { MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' };
