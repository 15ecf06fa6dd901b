function ready(self)
  save.read("record")
  self:find("Best").Label.value = save.get("best", 0)
  self:find("Court/Wall"):build(require("scripts.levels")[1])
end
