package released

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
)

// extension lists the commands and settings of the VS Code extension.
func extension(root string) (entries []string, err error) {
	data, err := os.ReadFile(filepath.Join(root, "editors", "vscode", "package.json"))
	if err != nil {
		return nil, err
	}
	var manifest struct {
		Contributes struct {
			Commands      []struct{ Command string }
			Configuration struct{ Properties map[string]struct{ Type any } }
		}
	}
	if err := json.Unmarshal(data, &manifest); err != nil {
		return nil, err
	}
	for _, command := range manifest.Contributes.Commands {
		entries = append(entries, "vscode command "+command.Command)
	}
	for name, setting := range manifest.Contributes.Configuration.Properties {
		entries = append(entries, fmt.Sprint("vscode setting ", name, " ", setting.Type))
	}
	return entries, nil
}
