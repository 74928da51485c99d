-- Neovim 0.11 reads this for `vim.lsp.enable("sorrel")`.
return require("sorrel.server").defaults
