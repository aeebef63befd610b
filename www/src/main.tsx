// The page's entry point. It starts the state, opens the first input and draws the page.
import "./styles/index.css";
import { render } from "preact";
import { Lesson } from "./lesson/views/Lesson";
import { openFirstInput, startSubscriptions } from "./state/start";
import { supportTranslators } from "./util/translation";
import { Page } from "./views/page/Page";

supportTranslators();
startSubscriptions();
openFirstInput().then(() => {
  const page = (
    <Page>
      <Lesson />
    </Page>
  );
  render(page, document.querySelector("#root") as Element);
});
