package editors_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"time"

	"sorrel/internal/testing/testenv"
)

// A terminal is a pseudo-terminal with one program in it, kept by a tmux server of its own.
type terminal struct {
	user   *user
	tmux   string
	socket string
}

// openTerminal starts a program in a folder of the home. It ends with the test.
func (u *user) openTerminal(folder string, command ...string) *terminal {
	t := u.t
	t.Helper()
	term := &terminal{user: u, tmux: testenv.Need(t, "tmux"), socket: filepath.Join(t.TempDir(), "s")}
	keepScreen := []string{"-f", os.DevNull, "set", "-g", "remain-on-exit", "on", ";"} // to show why a program failed
	session := []string{"new-session", "-d", "-x", "160", "-y", "40", "-c", filepath.Join(u.home, folder)}
	term.control(slices.Concat(keepScreen, session, command)...)
	t.Cleanup(func() { term.control("kill-server") })
	return term
}

func (term *terminal) control(args ...string) string {
	term.user.t.Helper()
	return term.user.run(term.user.home, term.tmux, append([]string{"-S", term.socket}, args...)...)
}

// press sends keys, as tmux names them. Any other word is typed.
func (term *terminal) press(keys ...string) {
	term.user.t.Helper()
	term.control(append([]string{"send-keys"}, keys...)...)
}

// await waits for the text on the screen to match a pattern.
func (term *terminal) await(pattern string) {
	term.user.t.Helper()
	term.awaitCapture(pattern, "-p")
}

// awaitColoured is await for a screen that has its escape sequences.
func (term *terminal) awaitColoured(pattern string) {
	term.user.t.Helper()
	term.awaitCapture(pattern, "-pe")
}

func (term *terminal) awaitCapture(pattern, flags string) {
	term.user.t.Helper()
	wanted := regexp.MustCompile(pattern)
	deadline := time.Now().Add(patience)
	for {
		screen := term.control("capture-pane", flags)
		if wanted.MatchString(screen) {
			return
		}
		if time.Now().After(deadline) {
			term.user.t.Fatalf("waited in vain for %q on this screen:\n%s", pattern, screen)
		}
		time.Sleep(50 * time.Millisecond)
	}
}
