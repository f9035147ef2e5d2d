import helmet from 'helmet';

export const securityHeaders = helmet({
  // Helmet's default policy would upgrade every request to HTTPS, and break plain HTTP.
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: ["'self'"],
      baseUri: ["'none'"],
      formAction: ["'self'"],
      frameAncestors: ["'none'"],
      objectSrc: ["'none'"],
    },
  },
  xFrameOptions: { action: 'deny' },
  // These three only work over HTTPS, so they belong to the proxy that provides it.
  crossOriginOpenerPolicy: false,
  originAgentCluster: false,
  strictTransportSecurity: false,
});
