package cli

import (
	"context"
	"fmt"
	"io"
	"os"
	"strings"
	"syscall"
	"testing"
	"time"
	"unsafe"

	"sorrel/internal/terminal"
	"sorrel/internal/testing/golden"
)

// pseudoTerminal returns what a user would see, and the device that a program writes to.
func pseudoTerminal(t *testing.T) (screen, device *os.File) {
	t.Helper()
	screen, err := os.OpenFile("/dev/ptmx", os.O_RDWR|syscall.O_NOCTTY, 0)
	must(t, err)
	t.Cleanup(func() { _ = screen.Close() })
	raw, err := screen.SyscallConn() // unlike Fd, this leaves deadlines working
	must(t, err)
	var locked, number uint32
	for request, argument := range map[uintptr]*uint32{syscall.TIOCSPTLCK: &locked, syscall.TIOCGPTN: &number} {
		must(t, raw.Control(func(descriptor uintptr) {
			if _, _, failure := syscall.Syscall(syscall.SYS_IOCTL, descriptor, request, uintptr(unsafe.Pointer(argument))); failure != 0 {
				t.Error(failure)
			}
		}))
	}
	device, err = os.OpenFile(fmt.Sprint("/dev/pts/", number), os.O_RDWR|syscall.O_NOCTTY, 0)
	must(t, err)
	t.Cleanup(func() { _ = device.Close() })
	return screen, device
}

func TestATerminalShowsAnUnfinishedLine(t *testing.T) {
	t.Chdir(t.TempDir())
	const want, endless = "Working...", "length [1 ..]"
	for _, main := range []string{
		`putStr "Working..." >> print (` + endless + `)`,
		`putStrLn ("Working..." ++ show (` + endless + `))`,
		`putStr "Work" >> hPutStr stderr "ing" >> mapM_ putChar "..." >> print (` + endless + `)`,
	} {
		golden.WriteFile(t, "A.hs", "import System.IO\nmain = "+main)
		screen, device := pseudoTerminal(t)
		ctx, stop := context.WithCancel(t.Context())
		ended := make(chan int)
		c := &console{strings.NewReader(""), &terminal.Printer{Out: device}, &terminal.Printer{Out: device}}
		go func() { ended <- c.run(ctx, []string{"run", "A.hs"}) }()

		must(t, screen.SetReadDeadline(time.Now().Add(time.Minute))) // turns a hang into a failure
		got := make([]byte, len(want))
		if _, err := io.ReadFull(screen, got); err != nil || string(got) != want {
			t.Errorf("%s: the terminal shows %q: %v", main, got, err)
		}
		stop()
		<-ended
	}
}
