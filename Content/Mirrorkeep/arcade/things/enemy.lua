-- What drips and moths have in common.

local effects = require("arcade.effects")

local enemy = {}

-- Settles a meeting with Wick, who wins if he comes from above. Returns whether he did.
function enemy.is_stomped(self, wick, tint)
  local position = self:get_global_position()
  local height = position.y - wick:get_global_position().y
  local is_falling = wick.CharacterBody2D.velocity.y > 0
  if height < (is_falling and 2 or 8) then
    wick:snuff()
    return false
  end
  wick:launch(wick.jump_speed)
  effects.play("stomp")
  effects.shake(3)
  effects.puff(position, tint, 12)
  return true
end

return enemy
