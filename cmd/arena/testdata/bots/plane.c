// One program for both phases of Plane Shooting: it takes the top left corner, and shoots row by row.
#include <stdio.h>

int main(void) {
	static const char *shape[] = {"..x..", "xx.xx", "..x..", "..x..", ".x.x."};
	char row[64];
	int m, n, k;
	FILE *in = fopen("MAP.INP", "r");
	if (in) {
		FILE *out = fopen("CONFIG.OUT", "w");
		fscanf(in, "%d %d", &m, &n);
		for (int r = 0; r < m; r++) {
			fscanf(in, "%63s", row);
			for (int c = 0; r < 5 && c < 5; c++) row[c] = shape[r][c];
			fprintf(out, "%s\n", row);
		}
		return 0;
	}
	if (!(in = fopen("PLANE.INP", "r")) || fopen("NOTES.TXT", "r") || fopen("CONFIG.OUT", "r")) return 3;
	fscanf(in, "%d %d", &m, &n);
	fscanf(fopen("REPORT.INP", "r"), "%d", &k);
	fprintf(fopen("NOTES.TXT", "w"), "must not survive");
	fprintf(fopen("DECISION.OUT", "w"), "1 %d %d\n", 1 + k / 2 / n, 1 + k / 2 % n);
	return 0;
}
