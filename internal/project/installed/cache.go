package installed

// This file keeps tables in the user's cache folder, which may be deleted or damaged at any time.

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"strings"

	"sorrel/internal/digest"
)

const cacheFolder = "sorrel-packages"

// A cacheFile is the path of a table, or empty if there is no cache.
type cacheFile string

// cacheFileOf names a table by all that it depends on, so no file ever needs to be invalidated.
func cacheFileOf(parts ...string) cacheFile {
	cache, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	hash := sha256.Sum256([]byte(strings.Join(parts, "\x00")))
	return cacheFile(filepath.Join(cache, cacheFolder, "v"+digest.Version, fmt.Sprintf("%x", hash[:16])))
}

func headerOf(body []byte) string {
	return fmt.Sprintf("%s %s %08x\n", cacheFolder, digest.Version, crc32.ChecksumIEEE(body))
}

// read returns false if the table is missing or damaged.
func (f cacheFile) read() (digest.Table, bool) {
	if info, err := os.Stat(string(f)); err != nil || !info.Mode().IsRegular() || info.Size() > mostOutput {
		return "", false
	}
	data, err := os.ReadFile(string(f))
	size := len(headerOf(nil))
	if err != nil || len(data) < size || string(data[:size]) != headerOf(data[size:]) {
		return "", false
	}
	return digest.Table(data[size:]), true
}

// write writes a whole file or none.
func (f cacheFile) write(table digest.Table) error {
	if f == "" {
		return errors.New("there is no cache folder")
	}
	if err := os.MkdirAll(filepath.Dir(string(f)), 0o700); err != nil {
		return err
	}
	temporary, err := os.CreateTemp(filepath.Dir(string(f)), ".part")
	if err != nil {
		return err
	}
	defer os.Remove(temporary.Name())
	_, err = temporary.WriteString(headerOf([]byte(table)) + string(table))
	if err := errors.Join(err, temporary.Close()); err != nil {
		return err
	}
	return os.Rename(temporary.Name(), string(f))
}

// stateOf returns a text that changes when a file does.
func stateOf(path string) string {
	resolved, _ := filepath.EvalSymlinks(path)
	info, err := os.Stat(resolved)
	if err != nil {
		return path
	}
	return fmt.Sprint(resolved, " ", info.Size(), " ", info.ModTime().UnixNano())
}
