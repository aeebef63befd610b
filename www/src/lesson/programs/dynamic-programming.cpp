// Codeforces 1101F by dynamic programming with
// two pointers, one start city at a time.
#include <algorithm>
#include <cstdio>
#include <vector>
using namespace std;

struct Truck {
  int start, finish, consumption, refuels;
};
int n, m, km[401];
vector<Truck> startingIn[401];

Truck readTruck() {
  Truck t;
  scanf("%d %d %d %d", &t.start, &t.finish,
        &t.consumption, &t.refuels);
  return t;
}

// The reach from the start to city i, with at
// most r refuels, is best[r][i].
int best[401][401];

// The longest leg, if the last stop is city j.
int cost(int r, int j, int i) {
  int before = best[r - 1][j];
  int lastLeg = km[i] - km[j];
  return max(before, lastLeg);
}

void fillTable(int start) {
  for (int i = start; i <= n; i++)
    best[0][i] = km[i] - km[start];
  for (int r = 1; r <= n; r++)
    best[r][start] = 0;

  for (int r = 1; r <= n; r++) {
    int j = start;
    for (int i = start + 1; i <= n; i++) {
      while (cost(r, j+1, i) < cost(r, j, i))
        j++;
      best[r][i] = cost(r, j, i);
    }
  }
}

int main() {
  scanf("%d %d", &n, &m);
  for (int i = 1; i <= n; i++)
    scanf("%d", &km[i]);
  for (int k = 1; k <= m; k++) {
    Truck t = readTruck();
    startingIn[t.start].push_back(t);
  }

  long long tank = 0;
  for (int start = 1; start <= n; start++) {
    fillTable(start);
    for (Truck t : startingIn[start]) {
      int reach = best[t.refuels][t.finish];
      tank = max(tank,
                 1LL * reach * t.consumption);
    }
  }
  printf("%lld\n", tank);
}
