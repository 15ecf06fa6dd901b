local stars = {}

function ready(self)
  for index = 1, 8 do
    -- math.random follows the seed, which the replay holds.
    stars[index] = self:get_parent():add_child("Star" .. index, {
      Transform2D = { position = vec2(math.random(10, 310), math.random(30, 170)) },
      Shape2D = { shape = "circle", size = vec2(7, 7), color = "#f2b134" },
    })
  end
end

function update(self, dt)
  local basket = self.Transform2D.position
  basket.x = math.clamp(basket.x + input.axis("ui_left", "ui_right") * 180 * dt, 22, 298)

  for _, star in ipairs(stars) do
    local place = star.Transform2D.position
    place.y = place.y + 50 * dt
    if place.y > basket.y then
      if math.abs(place.x - basket.x) < 25 then
        local score = tree.find("Score").Label
        score.value = score.value + 1
      end

      star.Transform2D.position = vec2(math.random(10, 310), -4)
      star:reset_interpolation()
    end
  end
end
