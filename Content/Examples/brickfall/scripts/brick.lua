fields = { points = 10, strength = 1, drops = "" }

local function shatter(self)
  local sparks = tree.scene():add_child("Sparks", {
    Transform2D = { position = self:get_global_position() },
    Particles2D = {
      burst = true, amount = 10, lifetime = 0.5, spread = 180, gravity = vec2(0, 300), size = vec2(2, 2),
      colors = { self.Shape2D.color },
    },
  })
  sparks:after(0.5, sparks.queue_free)
end

-- The ball calls this on whatever it meets that has it.
function hit(self)
  if self:is_queued_for_free() then return end
  self.strength = self.strength - 1
  audio.play("sounds/brick.sfx.toml", { pitch = 0.8 + self.points / 125 })
  if self.strength > 0 then
    self.Shape2D.color = self.Shape2D.color:lerp(color(0, 0, 0), 0.4)
    return
  end

  shatter(self)
  if self.drops ~= "" then tree.spawn(self.drops, { Transform2D = { position = self:get_global_position() } }) end
  tree.scene():add_score(self.points)
  self:queue_free()
end
