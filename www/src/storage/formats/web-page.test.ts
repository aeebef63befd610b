import { expect, test } from "vitest";
import { STORED_WEB_PAGES } from "../../../testing/stored-examples";
import { fromFragment } from "./fragment";
import { embedInput } from "./web-page";

const fragmentIn = (element) => />([^<]+)</.exec(element)[1];

test("the input goes at the end of the body, in the element of the latest version", () => {
  const element = STORED_WEB_PAGES.at(-1).carrier;
  const start = '<html><head><script>"</body>"</script></head><body>';
  expect(embedInput(`${start}</body></html>`, fragmentIn(element))).toBe(`${start}${element}</body></html>`);
});

test.each(STORED_WEB_PAGES)("the input of version $version is read", async ({ carrier, text, truck, tank }) => {
  const { input, ...view } = await fromFragment(fragmentIn(carrier));
  expect(new TextDecoder().decode(input)).toBe(text);
  expect(view).toMatchObject({ truck, tank });
});
