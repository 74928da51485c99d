-- Finds the folder that holds a buffer's project, which the server searches for importers.

local M = {}

local function parent(folder)
  return vim.fn.fnamemodify(folder, ":h")
end

local function has(folder, name)
  return vim.fn.getftype(folder .. "/" .. name) ~= ""
end

-- The home folder and the top of the file system hold far more than a project.
local function is_too_wide(folder)
  return folder == parent(folder) or vim.fn.resolve(folder) == vim.fn.resolve(vim.fn.expand("~"))
end

local function repository_of(folder)
  while not is_too_wide(folder) do
    if has(folder, ".git") then
      return folder
    end
    folder = parent(folder)
  end
end

-- The folder that has `A/B.hs`, for the module `A.B`.
local function source_folder(buffer, folder)
  for _, line in ipairs(vim.api.nvim_buf_get_lines(buffer, 0, -1, false)) do
    local qualifier = line:match("^>?%s*module%s+(%u[%w_'.]*)%.%u")
    local suffix = qualifier and "/" .. qualifier:gsub("%.", "/")
    if suffix and vim.endswith(vim.fn.tr(folder, "\\", "/"), suffix) then
      return folder:sub(1, -#suffix - 1)
    end
  end
  return folder
end

--- Returns the buffer's Git repository, or else the folder that its imports can reach, or else nil.
function M.find(buffer)
  local file = vim.api.nvim_buf_get_name(buffer)
  if file == "" then
    return nil
  end
  local repository = repository_of(parent(file))
  if repository then
    return repository
  end
  local sources = source_folder(buffer, parent(file))
  local above = parent(sources)
  if has(above, "src") and not has(sources, "src") and not is_too_wide(above) then
    return above
  end
  return not is_too_wide(sources) and sources or nil
end

return M
