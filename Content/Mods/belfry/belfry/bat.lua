-- Circles its roost, shrieks when the hero comes near, dives at where he stood, and flies back.
-- Hurting and being hit need no code: bat.scene.toml has the game's Hazard and Target.
fields = { sight = 8, circle = 2.5, dive_speed = 8 }

local TICKS_PER_SECOND = 60

local function face(self, goal)
  local way = goal - self:get_global_position()
  self.Transform3D.rotation.y = -90 - vec2(way.x, way.z):angle()
end

-- Flies for one tick.
local function step(self, goal, speed)
  face(self, goal)
  self:set_global_position(self:get_global_position():move_toward(goal, speed / TICKS_PER_SECOND))
  wait()
end

local function fly(self, goal, speed)
  while self:get_global_position():distance_to(goal) > 0.1 do
    step(self, goal, speed)
  end
end

local function hunt(self)
  local roost = self:get_global_position()
  local hero = tree.first_in_group("hero")
  while true do
    repeat
      step(self, roost + vec3(self.circle, 0, 0):rotated(time.seconds() * 70), 4)
    until hero and hero:get_global_position():distance_to(roost) < self.sight

    face(self, hero:get_global_position())
    audio.play_at("sounds/ghost.sfx.toml", self:get_global_position(), { pitch = 3 })
    wait(0.7)
    fly(self, hero:get_global_position() + vec3(0, 0.4, 0), self.dive_speed)
    wait(0.4)
    fly(self, roost, 3)
  end
end

function ready(self)
  self:start(hunt, self)
end
