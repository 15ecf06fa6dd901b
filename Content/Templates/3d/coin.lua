---@param self Node
---@param body Node
function collect(self, body)
  if body:is_in_group("hero") then
    audio.play("sounds/coin.sfx.toml")
    tree.spawn("sparkle.scene.toml", { Transform3D = { position = self:get_global_position() } })
    self:queue_free()
  end
end
