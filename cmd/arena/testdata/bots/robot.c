/* A Robot Battle program for Linux and Windows. The file MODE.TXT beside it says how it behaves. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef _WIN32
#include <windows.h>
#define pause_ms(ms) Sleep(ms)
#else
#include <fcntl.h>
#include <unistd.h>
#define pause_ms(ms) usleep((ms) * 1000)
#endif

static char mode[32], beacon[1024];
static int is(const char *name) { return strcmp(mode, name) == 0; }

static void put(const char *name, const char *text) {
	FILE *f = fopen(name, "wb");
	fputs(text, f);
	fclose(f);
}

static int exists(const char *name) {
	FILE *f = fopen(name, "rb");
	if (f) fclose(f);
	return f != NULL;
}

static int is_marked(void) {
	FILE *f = fopen(beacon, "rb");
	if (!f) return 0;
	int mark = fgetc(f);
	fclose(f);
	return mark != EOF;
}

/* Locks the beacon file and adds a mark, so that a test can tell that it has begun, and whether it still lives. */
static void linger(void) {
	enum { LOCKED_BYTE = 1 << 20 };
#ifdef _WIN32
	OVERLAPPED place = {.Offset = LOCKED_BYTE};
	HANDLE held = CreateFileA(beacon, GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_WRITE, NULL, OPEN_ALWAYS, 0, NULL);
	LockFileEx(held, 0, 0, 1, 0, &place);
#else
	struct flock place = {.l_type = F_RDLCK, .l_start = LOCKED_BYTE, .l_len = 1};
	fcntl(open(beacon, O_RDONLY | O_CREAT, 0644), F_SETLK, &place);
#endif
	FILE *f = fopen(beacon, "ab"); /* It stays open, since closing would give up the lock. */
	if (f) fputc('.', f), fflush(f);
	for (int second = 0; second < 600; second++) pause_ms(1000);
	exit(0);
}

static void leave_child(void) {
#ifdef _WIN32
	STARTUPINFOW startup = {sizeof startup};
	PROCESS_INFORMATION child;
	wchar_t self[MAX_PATH], line[] = L"bot child";
	GetModuleFileNameW(NULL, self, MAX_PATH);
	CreateProcessW(self, line, NULL, NULL, TRUE, DETACHED_PROCESS, NULL, NULL, &startup, &child);
#else
	if (fork() == 0) {
		setsid();
		if (fork() == 0) linger();
		_exit(0);
	}
#endif
	while (!is_marked()) pause_ms(5);
}

static void fill(FILE *f, int megabytes) {
	static char block[1 << 20];
	memset(block, 'x', sizeof block);
	while (megabytes-- != 0) fwrite(block, 1, sizeof block, f);
}

/* Exits with 9 unless the folder is as the rules promise, and then makes a mess of it. */
static void check_folder(int turn) {
	unsigned char state[4] = {0}, want[4] = {0, 0xFF, '\n', (unsigned char)turn};
	char data[16] = "";
	FILE *f = fopen("STATE.DAT", "rb");
	if (turn == 0 ? f != NULL : !f || fread(state, 1, 4, f) != 4 || memcmp(state, want, 4)) exit(9);
	if (f) fclose(f);
	if (!(f = fopen("data.txt", "rb")) || !fgets(data, sizeof data, f) || strcmp(data, "shipped")) exit(9);
	fclose(f);
	if (exists("MOVE.OUT") || exists("junk.tmp") || getenv("ARENA_TEST_SECRET")) exit(9);
	want[3]++;
	f = fopen("STATE.DAT", "wb");
	fwrite(want, 1, 4, f);
	fclose(f);
	put("junk.tmp", "junk");
	if (turn % 2) remove("data.txt");
	else put("data.txt", "changed");
}

int main(int argc, char **argv) {
	int rows, cols, k, turn;
	char answer[32];
	FILE *f = fopen("MODE.TXT", "r");
	if (f) fscanf(f, "%31s %1023[^\n]", mode, beacon), fclose(f);
	if (argc > 1) linger();
	if (!(f = fopen("MAP.INP", "r")) || fscanf(f, "%d %d %d %d", &rows, &cols, &k, &turn) != 4) return 8;
	fclose(f);
	sprintf(answer, "%d %d", rows / 2, cols / 2);

	if (is("tidy")) check_folder(turn);
	/* The bad ones misbehave in turn 1 only, when last turn's answer would be a legal one. */
	if (turn != 1) strcpy(mode, "good");
	if (is("silent")) return 0;
	if (is("crash")) *(volatile int *)0 = 1;
	if (is("misnamed")) return put("MOVE.TXT", answer), 0;
	if (is("lowercase")) return put("move.out", answer), 0;
	put("MOVE.OUT", is("rubbish") ? "\x80\x81 north" : is("illegal") ? "-5 99" : answer);
	if (is("huge")) fill(f = fopen("MOVE.OUT", "ab"), 20), fclose(f);
	if (is("stdout")) fill(stdout, 5);
	if (is("stderr")) fill(stderr, 5);
	if (is("endless")) fill(stdout, -1);
	if (is("child") || is("family")) leave_child();
	if (is("hang") || is("family")) linger();
	if (is("memory"))
		for (int i = 0; i < 1024; i++) {
			char *volatile block = malloc(1 << 20);
			memset(block, 1, 1 << 20);
		}
	return is("grumpy") ? 3 : 0;
}
