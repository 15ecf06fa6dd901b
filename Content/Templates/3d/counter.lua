-- Shows how many coins are left, and opens the last menu when there are none.

---@param self Node
function update(self)
  local left = tree.count_in_group("coins")
  if left == 0 and self.Label.value > 0 then
    audio.play("sounds/win.sfx.toml")
    self:after(1, function() self:find("../Won"):call("open") end)
  end
  self.Label.value = left
end
