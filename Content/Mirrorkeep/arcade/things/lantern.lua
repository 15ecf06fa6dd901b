-- A checkpoint.

local effects = require("arcade.effects")

function light(self, wick)
  wick.checkpoint = self:get_global_position() + vec2(0, 8)
  if self.AnimatedSprite2D.clip ~= "lit" then
    self.AnimatedSprite2D.clip = "lit"
    local glow = self:find("Glow")
    glow:tween("Transform2D.scale", vec2(1, 1), 0.4, "out_back")
    effects.play("light")
    effects.puff(glow:get_global_position(), "#f98a3c", 14)
  end
end
