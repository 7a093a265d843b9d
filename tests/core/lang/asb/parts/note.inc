.define note { &println "included"; }
