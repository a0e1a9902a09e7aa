/** Has Chromium stop its service workers, as it does when they are idle. */
export const stopServiceWorkers = async (page) => {
  const session = await page.context().newCDPSession(page)
  await session.send('ServiceWorker.enable')
  await session.send('ServiceWorker.stopAllWorkers')
  await session.detach()
}
