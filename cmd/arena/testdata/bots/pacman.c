// A Pac-Man program that behaves as MODE.TXT says. Unless that says otherwise, it walks left.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef _WIN32
#include <windows.h>
#define nap(ms) Sleep(ms)
#else
#include <unistd.h>
#define nap(ms) usleep(1000 * (ms))
#endif

static char mode[32], line[8192], block[1 << 20];

static int is(const char *name) { return strcmp(mode, name) == 0; }

int main(void) {
	FILE *f = fopen("MODE.TXT", "r");
	if (f) fscanf(f, "%31s", mode);
	if (is("ahead") || is("deaf")) {
		for (int tick = 0; tick < 480; tick++) printf("1 %d 0 <\n", tick);
		fflush(stdout);
		while (is("deaf")) nap(100);
		return 0;
	}
	memset(block, 'x', is("gigabyte") || is("chatty") ? sizeof block : 0);
	int game, tick, id, rows, cols, pacmen, ghosts;
	while (fgets(line, sizeof line, stdin) && sscanf(line, "%d %d %d", &game, &tick, &id) == 3) {
		fgets(line, sizeof line, stdin);
		sscanf(line, "%d %d %d %d", &rows, &cols, &pacmen, &ghosts);
		if (id == -1) fprintf(stderr, "last: %s", line);
		for (int i = 0; i < rows + pacmen + ghosts; i++) fgets(line, sizeof line, stdin);
		if (id == -1) break;
		if (is("logs")) fprintf(stderr, "tick %d\n", tick);
		if (tick == 2) {
			if (is("crash")) *(volatile int *)0 = 0;
			if (is("quit")) return 0;
			if (is("late")) continue; // it answers once the next frame has come
			if (is("half")) printf("1 2 0"), fflush(stdout);
			while (is("half")) nap(100);
			while (is("memory")) memset(malloc(1 << 24), 1, 1 << 24), nap(20);
			for (int i = 0; is("gigabyte") && i < 1024; i++) fwrite(block, 1, sizeof block, stdout);
			for (int i = 0; is("chatty") && i < 5; i++) fwrite(block, 1, sizeof block, stderr);
		}
		if (tick == 3 && is("late")) printf("%d 2 %d <\n", game, id);
		fflush(stderr);
		// Wine's C runtime flushes by itself, so an unflushed answer is kept back by hand.
		if (!is("unflushed")) printf("%d %d %d <\n", game, tick, id);
		fflush(stdout);
	}
	return 0;
}
