package project

import (
	"fmt"
	"path/filepath"
	"strings"
)

const pathsTemplate = `-- | Stands for the module that cabal writes when it builds the package.
module %s where

import Data.Version (Version, makeVersion)

-- | The version of the package.
version :: Version
version = makeVersion [%s]

-- | Where the package is installed. Here, each is the folder of its data files.
getBinDir, getLibDir, getDynLibDir, getDataDir, getLibexecDir, getSysconfDir :: IO FilePath
getBinDir = getDataDir
getLibDir = getDataDir
getDynLibDir = getDataDir
getDataDir = pure "%s"
getLibexecDir = getDataDir
getSysconfDir = getDataDir

-- | The path of one of the package's data files.
getDataFileName :: FilePath -> IO FilePath
getDataFileName name = fmap (++ '/' : name) getDataDir
`

// pathsModule returns the name and the text of the package's Paths module.
func (p *pkg) pathsModule() (name, text string) {
	name = "Paths_" + strings.ReplaceAll(p.name, "-", "_")
	version := strings.ReplaceAll(strings.Trim(fmt.Sprint(parseVersion(p.version)), "[]"), " ", ", ")
	var folder strings.Builder
	for _, r := range filepath.Join(p.folder(), p.dataFolder) {
		if r < ' ' || r > '~' || r == '"' || r == '\\' {
			fmt.Fprintf(&folder, `\%d\&`, r)
		} else {
			folder.WriteRune(r)
		}
	}
	return name, fmt.Sprintf(pathsTemplate, name, version, folder.String())
}
