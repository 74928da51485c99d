-- Runs `sorrel lsp`, once for each project.

local M = {}

-- A program is run from its files, and may import any buffer that its server has.
local function save_buffers(client_id)
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    if vim.lsp.buf_is_attached(buffer, client_id) and vim.api.nvim_buf_get_name(buffer) ~= "" then
      vim.api.nvim_buf_call(buffer, function()
        vim.cmd("update")
      end)
    end
  end
end

M.defaults = {
  cmd = { "sorrel", "lsp" },
  filetypes = { "sorrel", "haskell", "lhaskell" },
  root_dir = function(buffer, on_root)
    local markers = vim.lsp.enable and vim.lsp.config.sorrel.root_markers -- the user's own
    on_root(markers and vim.fs.root(buffer, markers) or require("sorrel.root").find(buffer))
  end,
  commands = {
    -- The lens on `main`. The command is a list, so no shell reads the file's name.
    ["sorrel.run"] = function(command, context)
      local executable = vim.lsp.get_client_by_id(context.client_id).config.cmd[1]
      save_buffers(context.client_id)
      vim.cmd("new")
      vim.fn.termopen({ executable, "run", vim.uri_to_fname(command.arguments[1].uri) })
    end,
  },
}

-- Before 0.11, Neovim leaves it to plugins to start a server and attach buffers.
local function attach_by_hand(config)
  local clients = {} -- by root, or "" for none
  local function attach_in(root, buffer)
    local client = clients[root or ""]
    if not (client and vim.lsp.get_client_by_id(client)) then
      if type(config.cmd) == "table" and vim.fn.executable(config.cmd[1]) == 0 then
        vim.notify(("Sorrel: %s is not installed, or not on PATH"):format(config.cmd[1]), vim.log.levels.WARN)
        return
      end
      local rooted = vim.tbl_extend("force", config, {})
      rooted.root_dir = root
      client = vim.lsp.start_client(rooted)
      clients[root or ""] = client
    end
    if client then
      vim.lsp.buf_attach_client(buffer, client)
    end
  end

  local function attach(buffer)
    if type(config.root_dir) ~= "function" then
      return attach_in(config.root_dir, buffer)
    end
    config.root_dir(buffer, function(root)
      attach_in(root, buffer)
    end)
  end

  vim.api.nvim_create_autocmd("FileType", {
    group = vim.api.nvim_create_augroup("sorrel", {}),
    pattern = config.filetypes,
    callback = function(event)
      attach(event.buf)
    end,
  })
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    if vim.api.nvim_buf_is_loaded(buffer) and vim.tbl_contains(config.filetypes, vim.bo[buffer].filetype) then
      attach(buffer)
    end
  end
end

function M.enable(options)
  if vim.lsp.enable then
    vim.lsp.config("sorrel", options)
    vim.lsp.enable("sorrel")
  else
    attach_by_hand(vim.tbl_extend("force", { name = "sorrel" }, M.defaults, options))
  end
end

return M
