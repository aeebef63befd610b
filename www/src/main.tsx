// The page's entry point. It starts the state, opens the first input and draws the page.
import "./styles/index.css";
import "./styles/fallback.css";
import { render } from "preact";
import { Lesson } from "./lesson/views/Lesson";
import { openFirstInput, startSubscriptions } from "./state/start";
import { noteOriginalHtml } from "./storage/page-html";
import { supportTranslators } from "./util/translation";
import { Page } from "./views/page/Page";

async function start() {
  supportTranslators();
  startSubscriptions();
  await openFirstInput();
  const page = (
    <Page>
      <Lesson />
    </Page>
  );
  render(page, document.querySelector("#root") as Element);
}

noteOriginalHtml();
// The fallback says that the page could not run (see index.html). It comes back if starting fails.
const fallback = document.querySelectorAll(".fallback");
for (const part of fallback) part.remove();
start().catch((error) => {
  document.body.prepend(...fallback);
  throw error;
});
