// The problem's statement, which the page's header and the help dialog both show.

export const PROBLEM_RULES =
  "Each truck drives between two cities on one road, starts with a full tank, and may refill it in cities a limited number of times.";

export const PROBLEM_QUESTION = "What is the smallest tank size that is enough for every truck?";
