# Writes wind.csv: the mean wind at JFK airport in 2013, by month and hour. Run it in this folder.
weather <- new.env()
data("weather", package = "nycflights13", envir = weather)
jfk <- subset(as.data.frame(weather$weather), origin == "JFK" & !is.na(wind_dir + wind_speed))

# wind_dir is where the wind comes from, in degrees clockwise from north. Speeds are in mph.
speed <- jfk$wind_speed * 0.44704
from <- jfk$wind_dir * pi / 180
parts <- data.frame(speed, east = -speed * sin(from), north = -speed * cos(from))
means <- aggregate(parts, list(hour = jfk$hour, month = jfk$month), mean)
means$month <- month.abb[means$month]
means[3:5] <- round(means[3:5], 2)
write.csv(means[c(2, 1, 3:5)], "wind.csv", row.names = FALSE, quote = FALSE)
