package library

import "embed"

// InterfaceExtension ends the name of the file in which the interface of a module is saved.
const InterfaceExtension = ".iface"

// interfaces are generated from the sources. A test of package analysis keeps them true.
//
//go:embed interfaces
var interfaces embed.FS

// SavedInterface returns that of a public or private module, or nil if the library has none by that name.
func SavedInterface(module string) []byte {
	data, _ := interfaces.ReadFile("interfaces/" + module + InterfaceExtension)
	return data
}
