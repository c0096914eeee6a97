// Pac-Man starter: walks to the nearest dot, and takes no notice of the ghosts.
// It runs for the whole game: one frame in on stdin, one line out on stdout.
#include <iostream>
#include <string>
#include <vector>

int main() {
    int game, tick, pacman, rows, cols, pacmen, ghosts, index, row, col, fast;
    std::string rest, team;
    while (std::cin >> game >> tick >> pacman && pacman != -1) {  // -1 marks the last frame
        std::getline(std::cin >> rows >> cols >> pacmen >> ghosts, rest);
        std::vector<std::string> maze(rows);
        for (auto &line : maze) std::getline(std::cin, line);  // its spaces are cells
        std::getline(std::cin >> index >> team >> row >> col >> fast, rest);
        for (int i = 0; i < ghosts; i++) std::getline(std::cin, rest);

        // Search outward. The maze wraps round at its edges.
        struct Place { int r, c; std::string way; };
        std::vector<Place> queue{{row, col, ""}};
        std::string way = "<";
        for (size_t head = 0; head < queue.size(); head++) {
            Place p = queue[head];
            if (maze[p.r][p.c] == 'F') continue;
            if (maze[p.r][p.c] == '1') { way = p.way; break; }
            maze[p.r][p.c] = 'F';  // seen
            const int dr[] = {-1, 0, 1, 0}, dc[] = {0, 1, 0, -1};
            for (int d = 0; d < 4; d++) {
                int r = (p.r + dr[d] + rows) % rows, c = (p.c + dc[d] + cols) % cols;
                if (maze[r][c] != 'G') queue.push_back({r, c, p.way + "^>v<"[d]});
            }
        }
        // std::endl flushes. Without a flush, no answer arrives.
        std::cout << game << ' ' << tick << ' ' << pacman << ' ' << way.substr(0, fast ? 2 : 1) << std::endl;
    }
}
