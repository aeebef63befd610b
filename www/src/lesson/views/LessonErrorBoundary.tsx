// An error boundary for a part of the lesson. It draws that part again at the next step, or with new numbers.
import type { ComponentChildren } from "preact";
import { lessonPosition } from "../../state/picture/lesson-position";
import { ErrorBoundary } from "../../views/common/ErrorBoundary";
import { numbers } from "../state";

const positionAndNumbers = () => [lessonPosition.value, numbers.value];

export const LessonErrorBoundary = (props: { name: string; children: ComponentChildren }) => (
  <ErrorBoundary {...props} retryOn={positionAndNumbers} />
);
