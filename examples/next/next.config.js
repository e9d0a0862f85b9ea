import createNextIntlPlugin from 'next-intl/plugin';

export default createNextIntlPlugin()({
  // Above the schema's limits, so that a file that is too large reaches the action and gets a message.
  experimental: { serverActions: { bodySizeLimit: '10mb' } },
});
