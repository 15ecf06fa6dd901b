fields = { speed = 1 }

function ready(self)
  saves.load("slot")
end

function update(self)
  self.CharacterBody3D.velocity.x = input.strength("right") * self.speed
  tree.find("/hud/Score").Label.value = saves.get("score", 0)
  if input.just_pressed("keep") then
    saves.set("place", self:get_global_position())
    saves.save("slot")
  end
end

function score(self)
  audio.play("gem.sfx.toml")
  saves.set("score", saves.get("score", 0) + assets.load("rules.toml").points)
end
