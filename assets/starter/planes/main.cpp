// Plane Shooting starter: one program for both phases. No file of its own survives a turn.
#include <fstream>
#include <string>
#include <vector>

int main() {
    bool setting = std::ifstream("MAP.INP").good();
    std::ifstream in(setting ? "MAP.INP" : "PLANE.INP");
    int m, n;
    in >> m >> n;
    std::vector<std::string> grid(m);
    for (auto &row : grid) in >> row;

    if (!setting) {  // PLAY: every cell in turn, and again if the other plane has moved
        int actions;
        std::ifstream("REPORT.INP") >> actions;
        int cell = actions / 2 % (m * n);
        std::ofstream("DECISION.OUT") << "1 " << cell / n + 1 << ' ' << cell % n + 1 << '\n';  // row first, from 1
        return 0;
    }
    // SET: the first place where the plane fits
    std::vector<std::pair<int, int>> shape{{0, 2}, {1, 0}, {1, 1}, {1, 3}, {1, 4}, {2, 2}, {3, 2}, {4, 1}, {4, 3}};
    for (int heading = 0; heading < 4; heading++) {
        for (int top = 0; top + 5 <= m; top++) {
            for (int left = 0; left + 5 <= n; left++) {
                bool fits = true;
                for (auto part : shape) fits = fits && grid[top + part.first][left + part.second] == '.';
                if (!fits) continue;
                for (auto part : shape) grid[top + part.first][left + part.second] = 'x';
                std::ofstream out("CONFIG.OUT");
                for (auto &row : grid) out << row << '\n';
                return 0;
            }
        }
        for (auto &part : shape) part = {part.second, 4 - part.first};  // turn it to the right
    }
}
