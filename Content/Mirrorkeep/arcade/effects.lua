-- Sounds and specks, for every script of the arcade.

local effects = {}

function effects.play(name, pitch)
  audio.play("arcade/sounds/" .. name .. ".sfx.toml", { pitch = pitch })
end

function effects.puff(position, tint, amount)
  tree.spawn("arcade/puff.scene.toml", {
    Transform2D = { position = position },
    Particles2D = { colors = { tint }, amount = amount },
  })
end

function effects.shake(pixels)
  tree.find("Camera").Camera2D.shake = pixels
end

return effects
