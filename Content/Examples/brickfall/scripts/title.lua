function ready(self)
  saves.load("record")
  self:find("Best").Label.value = saves.get("best", 0)
  self:find("Court/Wall"):build(require("scripts.levels")[1])
end
