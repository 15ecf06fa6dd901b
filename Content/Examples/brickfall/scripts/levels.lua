-- Every file in levels/ is a level, in the order of their names, so a mod adds one by adding a file.
local levels = {}
for _, file in ipairs(files.list("levels")) do
  if not file:find("%.patch%.toml$") then table.insert(levels, assets.load(file)) end
end
return levels
