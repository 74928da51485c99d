package cli

// This file hands over the new text of a source file.

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"sorrel/syntax"
)

// deliver replaces the file of p with text, or prints text in UTF-8.
func (c *console) deliver(p program, text string, write bool) error {
	switch {
	case write:
		if err := rewrite(p.path, p.Text(), text); err != nil {
			return fmt.Errorf("%s is unchanged: %w", p.name, withoutPath(err))
		}
	case c.stdout.Interactive:
		c.stdout.Lines(text)
	default:
		c.stdout.Printf("%s", text)
	}
	return nil
}

// rewrite replaces the text of a file, all at once or not at all. The file keeps
// its encoding, permissions and owner, and symbolic links to it stay links. It fails
// rather than change the owner, or part the file from its hard links.
func rewrite(path, before, after string) error {
	if after == before {
		return nil
	}
	path, err := filepath.EvalSymlinks(path)
	if err != nil {
		return err
	}
	info, err := writable(path)
	if err != nil {
		return err
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	current, encoding, err := syntax.Decode(data)
	if err != nil {
		return err
	}
	if current != before {
		return errors.New("another program wrote to it in the meantime")
	}
	return replace(path, encoding.Encode(after), info)
}

// writable describes the file if we may write to it. A rename would not ask.
func writable(path string) (os.FileInfo, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return nil, errors.New("it is not a regular file")
	}
	if hasHardLinks(info) {
		return nil, errors.New("it has hard links, which a new version would not keep")
	}
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return nil, err
	}
	return info, file.Close()
}

func replace(path string, data []byte, old os.FileInfo) error {
	temporary, err := os.CreateTemp(filepath.Dir(path), ".sorrel-*")
	if err != nil {
		return err
	}
	err = copyOwner(temporary, old)
	if err == nil {
		_, err = temporary.Write(data)
	}
	err = errors.Join(err, temporary.Chmod(old.Mode()), temporary.Sync(), temporary.Close())
	if err == nil {
		err = os.Rename(temporary.Name(), path)
	}
	if err != nil {
		_ = os.Remove(temporary.Name()) // the first error is the one to tell
	}
	return err
}
