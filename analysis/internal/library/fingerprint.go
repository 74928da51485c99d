package library

import (
	"hash/crc32"
	"strconv"
	"sync"
)

// Fingerprint returns a text that changes with the names that the public modules export.
var Fingerprint = sync.OnceValue(func() string {
	return strconv.Itoa(len(exports)) + "-" + strconv.FormatUint(uint64(crc32.ChecksumIEEE([]byte(exports))), 16)
})
