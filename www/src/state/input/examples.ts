// The inputs in the Examples menu.
export const SAMPLE = "7 6\n2 5 7 10 14 15 17\n1 3 10 0\n1 7 12 7\n4 5 13 3\n4 7 10 1\n4 7 10 1\n1 5 11 2\n";

/** Each example by its name in the menu: its input, and a note that says what to notice in it. */
export const EXAMPLES: Record<string, { text: string; note: string }> = {
  "The problem's sample": {
    text: SAMPLE,
    note: "Truck 6 decides, though truck 2 drives farther and truck 3 burns more.",
  },
  "Each refuel helps less": {
    text: "9 5\n1 5 8 14 17 21 28 30 37\n1 9 2 0\n1 9 2 1\n1 9 2 2\n1 9 2 3\n1 9 2 4\n",
    note: "One route with 0 to 4 refuels: the first saves 32 litres, and the fourth only 4.",
  },
  "One long gap decides": {
    text: "8 4\n1 3 6 8 28 30 33 35\n1 4 9 1\n1 8 4 8\n5 8 12 0\n3 6 5 2\n",
    note: "No refuel can split the 20 km from city 4 to 5, so more refuels would not help truck 4.",
  },
  "Three trucks tie": {
    text: "7 4\n10 20 30 40 50 60 70\n1 7 3 2\n1 4 2 0\n2 6 6 3\n3 7 2 1\n",
    note: "Three trucks need 60 litres, so helping one of them leaves the tank as it is.",
  },
  "Stops with room to move": {
    text: "12 2\n1 13 15 17 20 22 25 27 30 32 35 38\n1 12 5 3\n2 12 4 2\n",
    note: "The open truck's hollow rings are stops that would do as well: only the binding leg is fixed.",
  },
  "A lopsided road": {
    text: "3 3\n1 2 1000000000\n1 2 1000000000 0\n1 3 1 1\n2 3 2 0\n",
    note: "Cities 1 and 2 overlap at true scale. Choose Even spacing to see truck 1's single km.",
  },
  "Too large for a double": {
    text: "3 2\n1 400000000 1000000000\n1 3 999999999 0\n1 3 1000000000 1\n",
    note: "A double loses the answer's final 1. Try a tank of 999999998000000000.",
  },
};
