-- A raindrop that paces to and fro. It turns at walls, at ledges and at the end of its beat.

local enemy = require("arcade.things.enemy")

fields = { speed = 24, beat = 32, facing = -1 }

function ready(self)
  self.home = self:get_global_position()
end

local function must_turn(self)
  local body, position = self.CharacterBody2D, self:get_global_position()
  local ahead = position + vec2(self.facing * 7, 0)
  local is_at_ledge = body.is_on_floor and not physics.cast_ray(ahead, ahead + vec2(0, 14), { collision_mask = 1 })
  local is_at_wall = body.wall_normal.x * self.facing < 0
  return is_at_ledge or is_at_wall or (position.x - self.home.x) * self.facing > self.beat
end

function update(self)
  if must_turn(self) then
    self.facing = -self.facing
  end
  self.CharacterBody2D.velocity.x = self.facing * self.speed
  self.Sprite2D.flip_h = self.facing < 0
end

function meet(self, wick)
  if enemy.is_stomped(self, wick, "#9cecf5") then
    self:find("Touch"):queue_free()
    self.speed = 0
    self.AnimatedSprite2D.clip = "flat"
    wait(0.4)
    self:queue_free()
  end
end
