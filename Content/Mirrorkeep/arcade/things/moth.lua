-- A moth that flutters up and down, in a figure of eight.

local enemy = require("arcade.things.enemy")

fields = { reach = vec2(5, 28), seconds = 3.2 }

function ready(self)
  self.home = self.Transform2D.position:copy()
  self.angle = 0
end

function update(self, dt)
  self.angle = self.angle + 2 * math.pi * dt / self.seconds
  self.Transform2D.position = self.home + self.reach * vec2(math.sin(2 * self.angle), math.sin(self.angle))
end

function meet(self, wick)
  if enemy.is_stomped(self, wick, "#fffbea") then
    self:queue_free()
  end
end
